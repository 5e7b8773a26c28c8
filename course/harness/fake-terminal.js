// Preloaded into a command, this makes its pipes pass for a terminal, so that watch mode can be driven on any platform.
Object.assign(process.stdin, { isTTY: true, setRawMode: () => process.stdin });
Object.assign(process.stdout, { isTTY: true, columns: Number(process.env.COLUMNS), rows: Number(process.env.LINES) });

process.on('message', () => {
  globalThis.gc?.();
  process.send(process.memoryUsage());
});
process.channel?.unref();
