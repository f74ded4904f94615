// Sorting, saving figures and printing. The page reads well without any of it.
(() => {
  "use strict";
  const collator = new Intl.Collator("en", { numeric: true });

  function sortBy(heading) {
    const body = heading.closest("table").tBodies[0];
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const numeric = heading.classList.contains("number");
    const compare = (rowA, rowB) => {
      const [a, b] = [rowA, rowB].map((row) => row.cells[heading.cellIndex]);
      if (!numeric) return sign * collator.compare(a.textContent, b.textContent);
      // Undefined values stay last in both directions.
      const undefinedLast = (a.dataset.value === undefined) - (b.dataset.value === undefined);
      return undefinedLast || sign * (a.dataset.value - b.dataset.value) || 0;
    };
    const isAside = (row) => row?.classList.contains("aside");
    const rows = [...body.rows].filter((row) => !isAside(row)).sort(compare);
    body.append(...rows.flatMap((row) => isAside(row.nextElementSibling) ? [row, row.nextElementSibling] : [row]));
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  }

  function save(svg) {
    const link = document.createElement("a");
    link.href = "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(svg));
    link.download = svg.getAttribute("aria-label").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "").slice(0, 100) + ".svg";
    link.click();
  }

  for (const heading of document.querySelectorAll("th")) {
    heading.tabIndex = 0;
    heading.title = "Sort by this column";
    heading.addEventListener("click", () => sortBy(heading));
    heading.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(heading));
  }

  for (const figure of document.querySelectorAll("figure")) {
    const button = document.createElement("button");
    button.textContent = "Save SVG";
    button.addEventListener("click", () => save(figure.querySelector("svg")));
    figure.append(button);
  }

  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = [...document.querySelectorAll("#leaderboard details:not([open])")];
    unfolded.forEach((details) => (details.open = true));
  });
  addEventListener("afterprint", () => unfolded.forEach((details) => (details.open = false)));
})();
