for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const body = heading.closest("table").tBodies[0];
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const text = row => row.cells[heading.cellIndex].textContent;
    const number = row => parseFloat(text(row).replaceAll(",", ""));
    // A missing figure sorts last in both directions.
    const order = heading.classList.contains("text")
      ? (a, b) => sign * text(a).localeCompare(text(b), "en", {numeric: true})
      : (a, b) => isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b)) || 0;
    const rows = [...body.rows].sort(order);
    body.replaceChildren();
    for (const row of rows) body.append(row);
  });
}
for (const box of document.querySelectorAll("input[type=search]")) {
  const rows = [...box.parentNode.querySelector("tbody").rows];
  const count = box.parentNode.querySelector("output");
  let texts;
  const search = () => {
    texts ??= rows.map(row => [...row.cells].map(cell => cell.textContent).join(" ").toLowerCase());
    const words = box.value.toLowerCase().split(/\s+/);
    rows.forEach((row, k) => row.hidden = !words.every(word => texts[k].includes(word)));
    count.value = rows.filter(row => !row.hidden).length.toLocaleString("en") + " of " + rows.length.toLocaleString("en");
  };
  box.addEventListener("input", search);
}
