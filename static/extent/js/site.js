// What every page has: the current section, copying, and pointing at a statement's pieces.
import "./copying.js";
import "./pointing.js";

const sections = [...document.querySelectorAll("[data-section]")]
  .filter((link) => location.pathname.startsWith(link.pathname))
  .sort((a, b) => b.pathname.length - a.pathname.length);
sections[0]?.setAttribute("aria-current", "page");
