import type { Git } from './process.js';
/** Keys as git lists them: in lower case but for the subsection. A key may repeat; the last counts. */
export type Config = readonly (readonly [key: string, value: string])[];
/** Those who ask at the same time, for the same directory, share one process. */
export declare function readConfig(git: Git): Promise<Config>;
export declare function configValue(config: Config, key: string): string | undefined;
export declare function isOff(value: string | undefined): boolean;
/** The escape sequence for a configured colour, as git itself reads it. */
export declare function configuredColor(git: Git, key: string): Promise<string>;
