// For `bun test --preload`: lets a drop-in folder's tests import `cockpit`.
import { exposeApi } from "./config/modules.ts";

exposeApi();
