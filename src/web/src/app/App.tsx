import { useEffect, useRef } from "preact/hooks";
import { Explore } from "../explore/Explore";
import { useStore } from "../lib/store";
import { KeyPrompt } from "./KeyPrompt";
import { linkTo, route, type View, views } from "./route";

const contents = { explore: Explore };
const order = Object.keys(contents) as (keyof typeof contents)[];

export function App() {
  const { view, exploreQuery } = useStore(route);

  // A view stays alive once opened, so that the desk keeps planning and an upload is not lost.
  const opened = useRef(new Set<View>()).current.add(view);

  useEffect(() => {
    document.title = `${views[view]} · Adaptive Scheduling`;
  }, [view]);

  return (
    <>
      <header class="masthead">
        <span class="brand">
          <img src="icon.svg" alt="" width="28" height="28" />
          Adaptive Scheduling
        </span>
        <nav aria-label="Views">
          {order.map((each) => (
            <a key={each} href={linkTo(each, each === "explore" ? exploreQuery : "")} aria-current={each === view && "page"}>
              {views[each]}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <KeyPrompt />
        {order.map((each) => {
          const Content = contents[each];
          return (
            <div key={each} hidden={each !== view}>
              {opened.has(each) && <Content />}
            </div>
          );
        })}
      </main>
      <footer>
        <a href="swagger/">API reference</a>
        <a href="licenses.txt">Licences</a>
      </footer>
    </>
  );
}
