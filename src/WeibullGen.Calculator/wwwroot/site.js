let pendingQuery, shownMode;

window.weibull = {
  focus: id => document.getElementById(id)?.focus(),

  // The gauge is an unseen copy of the layout, so it has the results' width before they are drawn.
  room: () => {
    const [usualTop, margin] = [240, 8];
    const top = (document.getElementById("chart")?.getBoundingClientRect().top ?? usualTop - scrollY) + scrollY;
    const [width, hundredDigits] = ["gauge", "digits"].map(id => document.getElementById(id).offsetWidth);
    return [width, Math.floor(innerHeight - top - margin), Math.floor(100 * width / hundredDigits)];
  },

  // Each mode is a step that Back returns to. Browsers limit how often the history may change, so a slider's moves
  // are gathered.
  setQuery: (query, mode) => {
    clearTimeout(pendingQuery);
    const address = location.pathname + query;
    if (mode === shownMode) pendingQuery = setTimeout(() => history.replaceState(null, "", address), 150);
    else history[shownMode ? "pushState" : "replaceState"](null, "", address);
    shownMode = mode;
  },

  download: (name, type, text, isBase64) => {
    const content = isBase64 ? Uint8Array.from(atob(text), letter => letter.charCodeAt(0)) : text;
    const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([content], { type })) });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 10000);
  },

  copy: async text => {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  },
};

// The browser has already moved through its history, so the mode that follows adds no step.
addEventListener("popstate", () => {
  clearTimeout(pendingQuery);
  shownMode = undefined;
});
