// Keeps go-app's start from what it cannot bear, and from what is not its own.

/** Returns the page's address with each % that begins no escape spelt out. Go cannot read it otherwise. */
function escapedAddress() {
  const address = new URL(location.href);
  address.pathname = address.pathname.replace(/%(?![0-9a-f]{2})/gi, "%25");
  return address.href;
}

/** Returns the function that puts all back, once go-app has started. @param {HTMLElement} splash */
function shelter(splash) {
  // go-app takes the body's first element for its own, and a host may have put one there.
  document.body.prepend(splash);

  const address = location.href;
  const show = (/** @type {string} */ href) => href === location.href || history.replaceState(history.state, "", href);
  show(escapedAddress());

  // go-app deletes whatever looks like an expired value of its own, and panics where storage is forbidden.
  const storage = Object.getOwnPropertyDescriptor(window, "localStorage");
  Object.defineProperty(window, "localStorage", { configurable: true, value: { length: 0 } });

  return () => {
    if (storage) Object.defineProperty(window, "localStorage", storage);
    else Reflect.deleteProperty(window, "localStorage");
    show(address);
  };
}
