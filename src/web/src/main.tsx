import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/figures.css";
import "./styles/live.css";
import { type ComponentType, render } from "preact";
import { type Link, readLink } from "./live/links";
import { Notice } from "./ui/Notice";

// Each screen is loaded by itself, so that a client's phone gets little but the client's page.
const screens = {
  room: async () => (await import("./room/Room")).Room,
  display: async () => (await import("./display/Display")).Display,
  status: async () => (await import("./status/Status")).Status,
} satisfies Record<string, () => Promise<ComponentType<Link>>>;

async function screenFor(hash: string) {
  const link = readLink(hash);
  if (link && link.screen !== "desk") {
    const Screen = await screens[link.screen]();
    return <Screen key={hash} {...link} />;
  }

  const { App } = await import("./app/App");
  return <App />;
}

async function show() {
  const { hash } = location;
  const screen = await screenFor(hash).catch(() => (
    <Notice tone="error" actions={{ "Try again": () => location.reload() }}>
      This page did not load in full.
    </Notice>
  ));
  if (hash === location.hash) render(screen, document.getElementById("app") ?? document.body);
}

addEventListener("hashchange", show);
show();
