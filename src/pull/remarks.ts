/** Something about a pull request that the first line of a report should say. */
export type Remark =
  | { readonly kind: 'retargeted'; readonly from: string; readonly to: string }
  /** The later version has commits of a branch that is or was its base, and a merge would now bring those too. */
  | {
      readonly kind: 'brings former base'
      readonly branch: string
      readonly isTarget: boolean
      readonly commits: number
    }
  /** The earlier version was based on commits that `branch` no longer has. */
  | { readonly kind: 'restacked'; readonly branch: string }
  | { readonly kind: 'catches up'; readonly pushes: number }
  /** The push takes back force-pushes that went unreported. `to` names the version that has the same code. */
  | { readonly kind: 'takes back'; readonly pushes: number; readonly to: string }
  /** Someone asked what is new since a review. */
  | { readonly kind: 'since review'; readonly login: string }
  /** Someone compared the current head, which has this label, with itself. */
  | { readonly kind: 'nothing pushed'; readonly label: string }
  /** Commits have been pushed since the later side. */
  | { readonly kind: 'overtaken' }
