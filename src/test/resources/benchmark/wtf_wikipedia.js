// For each line on stdin, prints the processor seconds that wtf_wikipedia takes to turn a JSON array of pages into text.
const [modulePath, pagesFile] = process.argv.slice(2);
const wtf = require('module').createRequire(modulePath)('wtf_wikipedia');
const pages = JSON.parse(require('fs').readFileSync(pagesFile, 'utf8'));

require('readline').createInterface({ input: process.stdin }).on('line', () => {
  const start = process.cpuUsage();
  pages.forEach(page => wtf(page).text());
  const used = process.cpuUsage(start);
  console.log((used.user + used.system) / 1e6);
});
