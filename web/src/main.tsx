import "maplibre-gl/dist/maplibre-gl.css";
import "./styles/base.css";
import "./styles/forms.css";
import "./styles/layout.css";
import "./styles/insight.css";
import "./styles/map.css";
import "./styles/optimize.css";
import "./styles/editor.css";
import "./styles/spectrum.css";
import "./styles/efficiency.css";
import { render } from "preact";
import { App } from "./App";

render(<App />, document.getElementById("app") as HTMLElement);
