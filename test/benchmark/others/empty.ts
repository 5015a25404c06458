// An empty Bun process, which only shows on a pty that it has started.
require("node:fs").writeFileSync(process.argv[2], "\0");
setInterval(() => {}, 1e9);
