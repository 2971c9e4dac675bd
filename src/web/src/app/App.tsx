import "@fontsource-variable/inter/wght.css";
import { useEffect, useRef } from "preact/hooks";
import { MyData } from "../data/MyData";
import { Desk } from "../desk/Desk";
import { Explore } from "../explore/Explore";
import { useStore } from "../lib/store";
import { callsDue } from "./callsDue";
import { KeyPrompt } from "./KeyPrompt";
import { linkTo, route, type View, views } from "./route";

const contents = { explore: Explore, desk: Desk, data: MyData };
const order = Object.keys(views) as View[];

export function App() {
  const { view, exploreQuery } = useStore(route);
  const { count } = useStore(callsDue);

  // A view stays alive once opened, so that the desk keeps planning and an upload is not lost.
  const opened = useRef(new Set<View>()).current.add(view);

  useEffect(() => {
    document.title = `${count > 0 ? `(${count} to tell) ` : ""}${views[view]} · Adaptive Scheduling`;
  }, [view, count]);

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
              {each === "desk" && view !== "desk" && count > 0 && (
                <span class="badge">
                  {count}
                  <span class="unseen"> to tell</span>
                </span>
              )}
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
