import type { FileVersion } from '../text/hunk.js';
import type { ObjectStore } from './objects.js';
import type { TreeChange } from './trees.js';
export type TreeFile = Required<FileVersion>;
/** The files that a tree or commit has at these paths. A folder is no file. */
export declare function filesAt(objects: ObjectStore, treeish: string, paths: readonly string[]): Promise<Map<string, TreeFile>>;
/** What became of those of these paths that differ between two trees or commits. */
export declare function changesAt(objects: ObjectStore, ends: readonly [from: string, to: string], paths: readonly string[]): Promise<Map<string, TreeChange>>;
/** A tree with these files put in, or taken out where the value is undefined. No folder is taken out whole. */
export declare function withFiles(objects: ObjectStore, treeish: string, files: ReadonlyMap<string, TreeFile | undefined>): Promise<string>;
export declare function withoutFiles(objects: ObjectStore, treeish: string, paths: readonly string[]): Promise<string>;
export declare function treeOf(objects: ObjectStore, treeish: string): Promise<string>;
