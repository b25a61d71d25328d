// Prints the processor seconds that wtf_wikipedia takes to turn a JSON array of pages into plain text, after a warm-up.
const [modulePath, pagesFile] = process.argv.slice(2);
const wtf = require('module').createRequire(modulePath)('wtf_wikipedia');
const pages = JSON.parse(require('fs').readFileSync(pagesFile, 'utf8'));

function secondsForAll() {
  const start = process.cpuUsage();
  pages.forEach(page => wtf(page).text());
  const used = process.cpuUsage(start);
  return (used.user + used.system) / 1e6;
}

secondsForAll();
console.log(Math.min(secondsForAll(), secondsForAll()));
