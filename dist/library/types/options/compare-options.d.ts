import type { ProgressListener } from '../basics/progress.js';
import type { MergeFormat } from '../series/merge-format.js';
/** A range, a branch, a stash entry, or the path of a mailbox, patch, folder or bundle; or such a file's content. */
export type SideInput = string | {
    readonly name: string;
    readonly data: Uint8Array;
};
export interface CompareOptions {
    /** With neither side given, the current branch is compared with its last push. */
    readonly before?: SideInput;
    readonly after?: SideInput;
    readonly cwd?: string;
    /**
     * The base branch. A side that is one commit starts at its fork point off this, and sameness must hold at its tip too.
     * Beside mail, it is the commit that mail without a `base-commit` applies to.
     */
    readonly base?: string;
    /** The branch that holds the originals. Give one side, the backport, and each of its commits is compared with its original. */
    readonly backportOf?: string;
    /** Adds uncommitted changes to the later side. */
    readonly worktree?: boolean;
    /** The default is 60. */
    readonly creationFactor?: number;
    /** Pairs by content alone, as git does. */
    readonly classic?: boolean;
    /** Git pathspecs to show. Like the next four, they never change the verdict. */
    readonly paths?: readonly string[];
    /** Globs of paths to name but not show. */
    readonly exclude?: readonly string[];
    readonly context?: number;
    readonly ignoreWhitespace?: boolean;
    readonly ignoreSpaceChange?: boolean;
    /** The notes refs to compare. An empty name stands for git's default, which is also the default here. */
    readonly notes?: readonly string[];
    /** The default, `remerge`, shows what a merge did beyond merging. */
    readonly merges?: MergeFormat;
    /** The least length of short ids. */
    readonly abbrev?: number;
    /** Fills in `netPatch`. */
    readonly patch?: boolean;
    readonly maxCommits?: number;
    readonly maxPatchMib?: number;
    readonly onProgress?: ProgressListener;
    /** Is told of anything doubtful that does not stop the comparison. The default is `process.emitWarning`. */
    readonly onWarning?: (message: string) => void;
    /** The command's name for `context`. */
    readonly unified?: number;
    /** The command's name for `ignoreWhitespace`. */
    readonly ignoreAllSpace?: boolean;
    /** The command's name for `merges`. */
    readonly diffMerges?: MergeFormat;
    /** Leaves out the entries that have no commit on the earlier side. */
    readonly leftOnly?: boolean;
    /** Leaves out the entries that have no commit on the later side. */
    readonly rightOnly?: boolean;
}
