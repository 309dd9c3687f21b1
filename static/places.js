// Gives each view and each open dialog an entry in the tab's history, so that Back stays in the page.

/** Takes the fragment out of the address: go-app panics at some, and a reload should show the user's later work. */
function takeLink() {
  const fragment = location.hash;
  history.replaceState(history.state, "", location.href.split("#")[0]);
  return fragment;
}

/** A step of the lesson shows in the address, to be copied or bookmarked. @param {string} view */
const addressOf = (view) => location.href.split("#")[0] + (view.startsWith("learn/") ? "#" + view : "");

/**
 * A page cannot remove an entry, and going back by itself could overtake the user's next step. So the entry of
 * a closed dialog stays, as spent: the next place takes it over, and Back passes through it.
 * @param {Pick<Boot, "link" | "onLink" | "onReturn">} listener
 * @returns {Boot["record"]}
 */
function followHistory(listener) {
  /** @type {Place | undefined} */
  let place;
  /** @param {Place} next */
  const replace = (next) => history.replaceState((place = next), "", addressOf(next.view));

  addEventListener("popstate", (event) => {
    event.stopImmediatePropagation(); // go-app would take it for a new page
    /** @type {Place | null} */
    const entry = event.state;
    if (!place || !entry?.depth) {
      listener.link = takeLink();
      if (place) replace({ ...place, depth: place.depth + 1, spent: true });
      listener.onLink?.(listener.link);
      return;
    }
    const showsNothingNew = entry.depth < place.depth && entry.view === place.view && !place.dialog;
    replace({ ...entry, dialog: false, spent: entry.spent || entry.dialog });
    if (showsNothingNew) history.back();
    else listener.onReturn?.(entry.view);
  });

  return (view, dialog) => {
    if (!place) {
      /** @type {Partial<Place>} */
      const reloaded = history.state ?? {};
      replace({ depth: reloaded.depth ?? 1, view, dialog: false, spent: Boolean(reloaded.spent || reloaded.dialog) });
    }
    if (!place || (place.view === view && place.dialog === dialog)) return;
    if (place.dialog || place.spent) replace({ depth: place.depth, view, dialog, spent: !dialog && view === place.view });
    else history.pushState((place = { depth: place.depth + 1, view, dialog, spent: false }), "", addressOf(view));
  };
}
