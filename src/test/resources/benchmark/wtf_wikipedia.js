// Prints the seconds that wtf_wikipedia takes to turn a JSON array of pages into plain text, after a warm-up.
const [modulePath, pagesFile] = process.argv.slice(2);
const wtf = require(modulePath);
const pages = JSON.parse(require('fs').readFileSync(pagesFile, 'utf8'));

function secondsForAll() {
  const start = process.hrtime.bigint();
  pages.forEach(page => wtf(page).text());
  return Number(process.hrtime.bigint() - start) / 1e9;
}

secondsForAll();
console.log(Math.min(secondsForAll(), secondsForAll()));
