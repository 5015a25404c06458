// The calls' types bring in the server's code, where streams are Bun's and not the browser's.
interface ReadableStream {
  text(): Promise<string>;
}
