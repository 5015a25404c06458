// Imported under Wine, this marks its process as one that runs as administrator.
import { dlopen } from "bun:ffi";

const [THIS_PROCESS, TOKEN_QUERY, LINKED_TOKEN, ACCESS_TOKEN] = [-1, 0x8, 19, 9];
const security = dlopen("advapi32.dll", {
  OpenProcessToken: { args: ["i64", "u32", "ptr"], returns: "i32" },
  GetTokenInformation: { args: ["i64", "i32", "ptr", "u32", "ptr"], returns: "i32" },
}).symbols;
const system = dlopen("ntdll.dll", {
  NtSetInformationProcess: { args: ["i64", "i32", "ptr", "u32"], returns: "i32" },
}).symbols;

const [own, elevated] = [new BigInt64Array(1), new BigInt64Array(2)];
security.OpenProcessToken(THIS_PROCESS, TOKEN_QUERY, own);
security.GetTokenInformation(own[0], LINKED_TOKEN, elevated, 8, new Uint32Array(1));
if (system.NtSetInformationProcess(THIS_PROCESS, ACCESS_TOKEN, elevated, 16) < 0)
  throw new Error("Wine refused the token");
