// avr8js finds each instruction by trying a hundred patterns in turn. This runs the commonest ones
// from a table instead, several times faster, and leaves all others to it. A test holds the two alike.
import type { CPU } from "avr8js";

const OTHER = 0;
const [ADD, SUBTRACT, COMPARE, AND, OR, EOR, MOVE, MOVE_WORD, ADD_WORD] = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
const [BRANCH, JUMP, SKIP_BIT, SKIP_EQUAL, PUSH, POP, LOAD, STORE] = [10, 11, 12, 13, 14, 15, 16, 17] as const;
/** Variants. */
const [IMMEDIATE, WITH_CARRY, IF_SET, INCREMENT, ABSOLUTE] = [1, 2, 4, 8, 16];
const [SP, SREG] = [93, 95];
const [X, Y, Z] = [26, 28, 30];

/** The operation, its variant, a register, a second register or bit, and a constant. */
type Decoded = readonly [operation: number, variant: number, d: number, r: number, constant: number];
const FIELDS = 5;

function decode(word: number, next: number): Decoded {
  const [d, r] = [(word >> 4) & 0x1f, (word & 0x0f) | ((word >> 5) & 0x10)];
  const byte = (word & 0x0f) | ((word >> 4) & 0xf0);
  const registers = [
    [],
    [COMPARE, WITH_CARRY],
    [SUBTRACT, WITH_CARRY],
    [ADD],
    [SKIP_EQUAL],
    [COMPARE],
    [SUBTRACT],
    [ADD, WITH_CARRY],
    [AND],
    [EOR],
    [OR],
    [MOVE],
  ][word >> 10];
  if (registers?.[0]) return [registers[0], registers[1] ?? 0, d, r, 0];
  const immediate = { 3: [COMPARE], 4: [SUBTRACT, WITH_CARRY], 5: [SUBTRACT], 6: [OR], 7: [AND], 14: [MOVE] }[
    word >> 12
  ];
  if (immediate?.[0]) return [immediate[0], (immediate[1] ?? 0) | IMMEDIATE, 16 | d, 0, byte];
  if (word >> 8 === 0x01) return [MOVE_WORD, 0, 2 * (d & 0x0f), 2 * (word & 0x0f), 0];
  if (word >> 9 === 0x4b)
    return [ADD_WORD, word & 0x100 ? IF_SET : 0, 24 + 2 * (d & 3), 0, (word & 0x0f) | ((word >> 2) & 0x30)];
  if (word >> 12 === 0xc) return [JUMP, 0, 0, 0, (word << 20) >> 20];
  if (word >> 11 === 0x1e) return [BRANCH, word & 0x400 ? 0 : IF_SET, 0, 1 << (word & 7), (word << 22) >> 25];
  if ((word & 0xfc08) === 0xfc00) return [SKIP_BIT, word & 0x200 ? IF_SET : 0, d, 1 << (word & 7), 0];

  const access = word & 0x200 ? STORE : LOAD;
  if ((word & 0xd000) === 0x8000)
    return [access, 0, d, word & 8 ? Y : Z, (word & 7) | ((word >> 7) & 0x18) | ((word >> 8) & 0x20)];
  if (word >> 10 !== 0x24) return [OTHER, 0, 0, 0, 0];
  const mode = word & 0x0f;
  if (mode === 0) return [access, ABSOLUTE, d, 0, next];
  if (mode === 15) return [access === STORE ? PUSH : POP, 0, d, 0, 0];
  if (mode === 12) return [access, 0, d, X, 0];
  const pointer = { 1: Z, 9: Y, 13: X }[mode];
  return pointer === undefined || d >= X ? [OTHER, 0, 0, 0, 0] : [access, INCREMENT, d, pointer, 0];
}

/** Decodes a program, up to its last word that is not blank. */
export function decodeProgram(flash: Uint16Array): Int32Array {
  const length = flash.findLastIndex((word) => word !== 0xffff) + 1;
  const table = new Int32Array(FIELDS * length);
  for (let pc = 0; pc < length; pc++) table.set(decode(flash[pc] ?? 0, flash[pc + 1] ?? 0), FIELDS * pc);
  return table;
}

/** The words of the instruction that a skip jumps over. */
const lengthOf = (word: number): number => ((word & 0xfc0f) === 0x9000 || (word & 0xfe0c) === 0x940c ? 2 : 1);

/** The flags S, V, N and Z, from a result and whether it overflowed. */
const signs = (result: number, overflow: number): number =>
  (result === 0 ? 2 : 0) | ((result >> 7) << 2) | (overflow << 3) | (((result >> 7) ^ overflow) << 4);

/** The flag H: a carry or a borrow between the two halves of a byte. */
const halfCarry = (a: number, b: number, result: number): number => ((a ^ b ^ result) & 0x10) << 1;

/**
 * Runs instructions until the clock reaches `limit`, or one comes that is left to avr8js: any that
 * touches a peripheral or could let an interrupt in. True if it stopped for the limit.
 */
export function burst(cpu: CPU, table: Int32Array, limit: number): boolean {
  const { data, progMem, readHooks, writeHooks } = cpu;
  const budget = Math.min(limit - cpu.cycles, 1 << 20);
  let { pc } = cpu;
  let spent = 0;
  running: while (spent < budget) {
    const at = FIELDS * pc;
    const operation = table[at] ?? OTHER;
    const variant = table[at + 1] ?? 0;
    const d = table[at + 2] ?? 0;
    const r = table[at + 3] ?? 0;
    const constant = table[at + 4] ?? 0;
    const a = data[d] ?? 0;
    const b = variant & IMMEDIATE ? constant : (data[r] ?? 0);
    const flags = data[SREG] ?? 0;
    switch (operation) {
      case ADD: {
        const sum = a + b + (variant & WITH_CARRY ? flags & 1 : 0);
        data[d] = sum;
        data[SREG] =
          (flags & 0xc0) | signs(sum & 0xff, (((a ^ sum) & (b ^ sum)) >> 7) & 1) | (sum >> 8) | halfCarry(a, b, sum);
        break;
      }
      case SUBTRACT:
      case COMPARE: {
        const rest = a - b - (variant & WITH_CARRY ? flags & 1 : 0);
        if (operation === SUBTRACT) data[d] = rest;
        const next =
          (flags & 0xc0) |
          signs(rest & 0xff, (((a ^ b) & (a ^ rest)) >> 7) & 1) |
          (rest >>> 31) |
          halfCarry(a, b, rest);
        // Across several bytes, zero needs every one to be zero.
        data[SREG] = variant & WITH_CARRY ? next & (flags | ~2) : next;
        break;
      }
      case AND:
      case OR:
      case EOR: {
        const result = operation === AND ? a & b : operation === OR ? a | b : a ^ b;
        data[d] = result;
        data[SREG] = (flags & 0xe1) | signs(result, 0);
        break;
      }
      case MOVE:
        data[d] = b;
        break;
      case MOVE_WORD:
        data[d] = b;
        data[d + 1] = data[r + 1] ?? 0;
        break;
      case ADD_WORD: {
        const before = a | ((data[d + 1] ?? 0) << 8);
        const after = before + (variant & IF_SET ? -constant : constant);
        const overflow = ((variant & IF_SET ? before & ~after : ~before & after) >> 15) & 1;
        data[d] = after;
        data[d + 1] = after >> 8;
        data[SREG] =
          (flags & 0xe0) | signs(((after >> 8) & 0xff) | (after & 0xff ? 1 : 0), overflow) | ((after >> 16) & 1);
        spent++;
        break;
      }
      case BRANCH:
      case JUMP:
        if (operation === BRANCH && ((flags & r) !== 0) !== (variant === IF_SET)) break;
        pc += constant;
        spent++;
        break;
      case SKIP_BIT:
      case SKIP_EQUAL: {
        if (operation === SKIP_EQUAL ? a !== b : ((a & r) !== 0) !== (variant === IF_SET)) break;
        const words = lengthOf(progMem[pc + 1] ?? 0);
        pc += words;
        spent += words;
        break;
      }
      case PUSH:
      case POP: {
        const top = (data[SP] ?? 0) | ((data[SP + 1] ?? 0) << 8);
        const next = operation === PUSH ? top - 1 : top + 1;
        if (operation === PUSH) data[top] = a;
        else data[d] = data[next] ?? 0;
        data[SP] = next;
        data[SP + 1] = next >> 8;
        spent++;
        break;
      }
      case LOAD:
      case STORE: {
        const address = constant + (variant & ABSOLUTE ? 0 : b | ((data[r + 1] ?? 0) << 8));
        if (address < 0x200 && (operation === LOAD ? readHooks[address] : writeHooks[address] || address <= SREG))
          break running;
        if (operation === LOAD) data[d] = data[address] ?? 0;
        else data[address] = a;
        if (variant & INCREMENT) {
          data[r] = address + 1;
          data[r + 1] = (address + 1) >> 8;
        }
        if (variant & ABSOLUTE) pc++;
        spent++;
        break;
      }
      default:
        break running;
    }
    pc++;
    spent++;
  }
  cpu.pc = pc;
  cpu.cycles += spent;
  return spent >= budget;
}
