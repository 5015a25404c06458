import type { Project } from "../project.js";
import { type SourceFile } from "./file.js";
export { LARGEST_FILE, type SourceFile } from "./file.js";
/** Fetches a file that a project names, from the folder that the project is in. The name has no folder in it. */
type Neighbour = (name: string, beside: SourceFile) => SourceFile | undefined;
export declare function readProject(files: readonly SourceFile[], neighbour?: Neighbour): Project;
