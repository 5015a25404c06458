import { render } from "preact";
import { App } from "./app.tsx";
import { followAddress, onChange } from "./store.ts";

const root = document.body.appendChild(document.createElement("div"));
onChange(() => render(<App />, root));
addEventListener("hashchange", followAddress);
followAddress();
