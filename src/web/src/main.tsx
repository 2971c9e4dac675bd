import "@fontsource-variable/inter/wght.css";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/figures.css";
import { render } from "preact";
import { App } from "./app/App";

render(<App />, document.getElementById("app") ?? document.body);
