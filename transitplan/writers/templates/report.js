"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const rows = all("table.events tbody tr");

// A switch is remembered, so that a reload in the dome does not flash white.
function bindSwitch(id, className, labelWhenOn) {
  const button = document.getElementById(id);
  const labelWhenOff = button.textContent;
  const set = (on) => {
    document.documentElement.classList.toggle(className, on);
    button.setAttribute("aria-pressed", on);
    button.textContent = on ? labelWhenOn : labelWhenOff;
    try { localStorage.setItem("transitplan-" + id, on); } catch { /* storage may be forbidden for local files */ }
  };
  button.addEventListener("click", () => set(button.getAttribute("aria-pressed") !== "true"));
  try { set(localStorage.getItem("transitplan-" + id) === "true"); } catch { /* as above */ }
}
bindSwitch("clock", "in-utc", "Show site time");
bindSwitch("red", "red", "Day mode");

const squeeze = (text) => text.toLowerCase().replace(/[\s_-]/g, "");
const words = rows.map((row) => squeeze(all("th, td", row).map((cell) => cell.textContent).join("|") + "|" + row.dataset.words));
document.getElementById("filter").addEventListener("input", (change) => {
  const wanted = squeeze(change.target.value);
  const shown = new Set(rows.filter((row, i) => words[i].includes(wanted)).map((row) => row.dataset.event));
  for (const element of all("[data-event]")) element.hidden = !shown.has(element.dataset.event);
  for (const night of all(".night")) night.hidden = !night.querySelector("[data-event]:not([hidden])");
  document.getElementById("shown").textContent = wanted ? `${shown.size} of ${rows.length}` : "";
});

const collator = new Intl.Collator("en", { numeric: true });
function sortBy(header) {
  const table = header.closest("table");
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of all("thead th", table)) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const compare = (a, b) => {
    const [x, y] = [a.dataset.sort, b.dataset.sort];
    if (x === undefined) return sign * collator.compare(a.textContent, b.textContent);
    return x === "" || y === "" ? (x === "") - (y === "") : sign * (x - y);  // unknown values go last
  };
  const own = all("tbody tr:not(.opened)", table);
  own.sort((a, b) => compare(a.cells[header.cellIndex], b.cells[header.cellIndex]));
  // An opened card stays under its row.
  table.tBodies[0].append(...own.flatMap((row) => row.nextElementSibling?.matches(".opened") ? [row, row.nextElementSibling] : [row]));
}
for (const header of all("table.events thead th")) header.addEventListener("click", () => sortBy(header));
