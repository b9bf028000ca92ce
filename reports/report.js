// Sorting and filtering are extras: the page is whole without them.
const table = document.querySelector("#schedule table");
const rows = [...table.tBodies[0].rows];
const filters = document.querySelector(".filters");
const [words, wanted, shown] = filters.children;
const texts = new Map(rows.map((row) => [row, [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase()]));

function filter() {
  const terms = words.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const matches = terms.every((term) => texts.get(row).includes(term));
    row.hidden = !matches || (wanted.value !== "" && row.dataset.status !== wanted.value);
  }
  shown.textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} lines`;
}

function sortBy(heading) {
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of table.tHead.rows[0].cells) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? "ascending" : "descending";
  const collator = new Intl.Collator("en", { numeric: true });
  const sorted = [...rows].sort((first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
    if (!("value" in a.dataset)) return direction * collator.compare(a.textContent, b.textContent);
    const blanks = (a.dataset.value === "") - (b.dataset.value === "");
    return blanks || direction * (a.dataset.value - b.dataset.value);
  });
  table.tBodies[0].append(...sorted);
}

for (const heading of table.tHead.rows[0].cells) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  heading.append(button);
  heading.addEventListener("click", () => sortBy(heading));
}
filters.hidden = false;
filters.addEventListener("input", filter);
filter();
