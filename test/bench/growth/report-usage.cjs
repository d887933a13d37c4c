// Preloaded into each measured process. It writes its CPU time and peak memory to the pipe after stderr.
process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));
