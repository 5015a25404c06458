// SimConnect's client data areas: named blocks of bytes that programs share.
const [ONCE, ON_SET, CHANGED] = [1, 3, 1];

export class Areas {
  #areas = new Map();
  /** By owner and request id. */
  #requests = new Map();

  has(name) {
    return this.#areas.has(name);
  }

  get names() {
    return [...this.#areas.keys()];
  }

  create(name, size) {
    if (!this.has(name)) this.#areas.set(name, Buffer.alloc(size));
  }

  /** Gives false if it does not fit. */
  write(name, offset, bytes) {
    const area = this.#areas.get(name);
    if (area === undefined || offset + bytes.length > area.length) return false;
    bytes.copy(area, offset);
    const all = [...this.#requests.values()].flatMap((requests) => [...requests.values()]);
    for (const request of all)
      if (request.name === name && request.offset < offset + bytes.length && offset < request.offset + request.size)
        this.#answer(request);
    return true;
  }

  #read({ name, offset, size }) {
    return Buffer.from(this.#areas.get(name).subarray(offset, offset + size));
  }

  #answer(request) {
    const bytes = this.#read(request);
    if (request.flags & CHANGED && request.last?.equals(bytes)) return;
    request.last = bytes;
    request.onData(bytes);
  }

  /** At its least helpful: a request for changes says nothing of what the area holds already. */
  request(owner, id, request) {
    const requests = this.#requests.get(owner) ?? new Map();
    this.#requests.set(owner, requests);
    requests.delete(id);
    if (request.period === ONCE) this.#answer(request);
    if (request.period === ON_SET) requests.set(id, { ...request, last: this.#read(request) });
  }

  leave(owner) {
    this.#requests.delete(owner);
  }
}
