"use strict";
// This runs before the first paint, so that the page never flashes white in the dome.
try { document.documentElement.classList.toggle("red", localStorage.getItem("transitplan-red") === "true"); } catch { /* no storage */ }

async function toggleCard(row) {
  const link = row.querySelector("a");
  const isOpen = link.getAttribute("aria-expanded") === "true";
  link.setAttribute("aria-expanded", !isOpen);
  if (isOpen) return row.nextElementSibling.remove();
  const holder = document.createElement("tr");
  holder.className = "opened";
  holder.dataset.event = row.dataset.event;
  const cell = holder.insertCell();
  cell.colSpan = row.cells.length;
  cell.textContent = "Loading…";
  row.after(holder);
  try {
    const reply = await fetch(link.href);
    const text = await reply.text();
    const card = reply.ok && new DOMParser().parseFromString(text, "text/html").querySelector("article");
    if (card) for (const name of ["id", "data-event"]) card.removeAttribute(name);
    cell.replaceChildren(card || text);
  } catch {
    cell.textContent = "The server does not answer.";
  }
}

document.addEventListener("click", (click) => {
  const link = click.target.closest("tbody th a, .lane a");
  if (!link || click.ctrlKey || click.metaKey) return;
  click.preventDefault();
  const row = document.getElementById(link.closest("[data-event]").dataset.event);
  toggleCard(row);
  if (link.closest(".lane")) row.scrollIntoView({ block: "start" });
});

document.addEventListener("DOMContentLoaded", () => {
  const form = document.querySelector("form");
  // Empty fields stay out of the address, so that it is short enough to share.
  form?.addEventListener("submit", (submit) => {
    submit.preventDefault();
    location.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
  });
  form?.elements.scheduled.addEventListener("change", () => form.requestSubmit());
  document.querySelector("[aria-invalid]")?.focus();

  const feed = document.getElementById("feed");
  document.getElementById("subscribe")?.addEventListener("click", (click) => {
    const link = feed.querySelector("a");
    link.textContent = link.href;
    feed.hidden = !feed.hidden;
    click.target.setAttribute("aria-expanded", !feed.hidden);
    if (!feed.hidden) getSelection().selectAllChildren(link);
  });
});
