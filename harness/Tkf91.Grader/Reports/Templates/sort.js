// Sorts the class's table by the column whose heading is pressed. Empty cells go last either way.
const table = document.querySelector("#class");
const headings = [...table.tHead.rows[0].cells];
headings.forEach((heading, column) => heading.querySelector("button").addEventListener("click", () => {
  const isNumber = heading.classList.contains("number");
  const before = heading.getAttribute("aria-sort");
  const descending = before ? before === "ascending" : isNumber;
  headings.forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");

  const key = row => row.cells[column].dataset.value ?? row.cells[column].textContent.trim();
  const compare = (x, y) => isNumber ? x - y : x.localeCompare(y, undefined, { numeric: true });
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort((first, second) => {
    const [x, y] = [key(first), key(second)];
    return (x === "") - (y === "") || (descending ? compare(y, x) : compare(x, y));
  }));
}));
