// What the user sees if the page's WebAssembly panics. It needs none of that code, which is dead.

/** The name of the stored state, and the start of every other name in the browser's storage. */
const KEY = "sudoku-lp";
/** The fields of a link that say how a puzzle is solved and shown, and not what it is. */
const SETTINGS =
  /^(tab|view|off|show|explain|method|presolve|step|alpha|cap|escape|fix|formulation|maximise|minimise|nodes)=/;

/**
 * Storage may be blocked, and that must not stop a restart.
 * @template T
 * @param {() => T} use
 * @returns {T | undefined}
 */
function withStorage(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @returns {string} The link's text for the open puzzle alone, or nothing if there is none. */
function puzzle() {
  const linked = location.hash.slice(1);
  const state = /(^|&)p=/.test(linked) ? linked : withStorage(() => localStorage.getItem(KEY));
  const fields = (state ?? "").split("&").filter((field) => !SETTINGS.test(field));
  return state ? `${fields.join("&")}&presolve=auto` : "";
}

/** Moves all that is stored to names that the page never opens, and overwrites none of those. */
function putStorageAside() {
  const isOpened = (/** @type {string} */ key) => key.startsWith(KEY) && !key.includes(".unread");
  for (const key of Object.keys(localStorage).filter(isOpened)) {
    const text = localStorage.getItem(key) ?? "";
    localStorage.removeItem(key);
    let aside = `${key}.unread`;
    for (let number = 2; (localStorage.getItem(aside) ?? text) !== text; number++) {
      aside = `${key}.unread.${number}`;
    }
    withStorage(() => localStorage.setItem(aside, text));
  }
}

/** @param {string} state What to open, or nothing for a first visit. */
function restart(state) {
  // The dead page may still hand its state over to the next one.
  const forget = () => sessionStorage.removeItem(`${KEY}.handover`);
  addEventListener("pagehide", () => withStorage(forget));
  withStorage(() => (state ? localStorage.setItem(KEY, state) : putStorageAside()));
  history.replaceState(null, "", location.pathname + location.search + (state && `#${state}`));
  location.reload();
}

/**
 * @param {string} tag
 * @param {Record<string, unknown>} properties
 * @param {(Node | string)[]} children
 * @returns {Element}
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Replaces the page with a message and the ways to restart, if this error has killed it.
 * @param {unknown} error
 * @returns {boolean} Whether it has.
 */
export function recoverFrom(error) {
  const isFatal = error instanceof (globalThis.WebAssembly?.RuntimeError ?? RangeError);
  if (!isFatal || document.querySelector(".failure")) return isFatal;
  const state = puzzle();
  const button = (/** @type {string} */ label, /** @type {string} */ next) =>
    element("button", { className: next && "primary", onclick: () => restart(next) }, label);
  const said = element("p", {}, "Sudoku LP met a fault of its own, and has stopped.");
  said.setAttribute("role", "alert");
  const link = `${location.href.split("#")[0]}#${state}`;
  const kept = [
    element("p", {}, "Your puzzle is safe. This link opens it, with the usual settings:"),
    element("input", {
      type: "text",
      readOnly: true,
      value: link,
      ariaLabel: "Link to your puzzle",
    }),
    button("Restart with this puzzle", state),
  ];
  const page = element("main", { className: "card failure" }, element("h1", {}, "Sorry"), said);
  page.append(...(state ? kept : []), button("Start afresh", ""));
  document.body.replaceChildren(page);
  page.querySelector("button")?.focus();
  return true;
}

addEventListener("error", (event) => recoverFrom(event.error));
addEventListener("unhandledrejection", (event) => recoverFrom(event.reason));
