/** The look of the audit report, and of the other pages that list findings. */
export const REPORT_STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #dde1e7; --text: #1c2330; --faint: #5c6675;
  --error: #c22f2f; --warning: #966200; --good: #1c7f45; --bar: #3b6fd4;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --card: #1c2027; --line: #333a45; --text: #e4e8ee; --faint: #9aa4b2;
    --error: #ff8585; --warning: #e5b454; --good: #57c785; --bar: #6f9cf0;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 1080px; margin: 0 auto; padding: 24px 20px 64px; overflow-wrap: anywhere; }
h1 { margin: 8px 0 20px; font-size: 26px; }
h2 { margin: 28px 0 10px; font-size: 17px; }
p { margin: 0; }
code, pre { font: 13px/1.5 ui-monospace, monospace; }
pre { margin: 6px 0; padding: 6px 10px; overflow-x: auto; border-radius: 6px; background: var(--page); }
input, select, button {
  padding: 7px 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit;
}
[hidden] { display: none !important; }
.faint { color: var(--faint); }
.error { color: var(--error); }
.warning { color: var(--warning); }
.good { color: var(--good); }
.card, .cards > li { padding: 12px 16px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.cards { display: flex; flex-direction: column; gap: 8px; margin: 0 0 8px; padding: 0; list-style: none; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--least, 380px)), 1fr)); gap: 0 16px; }
.figures { --least: 150px; gap: 16px; }
.figures > p { display: grid; grid-template-rows: 1fr auto auto; }
.figures strong { display: block; font-size: 28px; line-height: 1.2; }
.bars { max-height: 320px; overflow-y: auto; }
.bars table { width: 100%; border-collapse: collapse; }
.bars th { width: 26%; padding: 3px 0; font-weight: normal; text-align: left; }
.bars td { padding-left: 12px; }
.bars:has(thead) tbody td:nth-child(even) { width: 24%; }
.bars .count { width: 1%; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
progress { display: block; width: 100%; height: 8px; border: 0; border-radius: 4px; overflow: hidden; appearance: none; background: var(--line); }
progress::-webkit-progress-bar { background: var(--line); }
progress::-webkit-progress-value { background: var(--bar); }
progress::-moz-progress-bar { background: var(--bar); }
progress[value="100"] { --bar: var(--good); }
.notes { margin: 12px 0 0; padding-left: 20px; }
.finding { margin-top: 10px; padding-left: 12px; border-left: 2px solid var(--line); }
.search { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px; margin-bottom: 12px; }
.search input { flex: 1 1 240px; }
#more { margin-top: 12px; cursor: pointer; }
`;
