import type { Accounts, Member, Uncertainty } from './schema';

/** Figures from the accounts belong to a valuation date, so that last quarter's never pass for this one's. */
export type AccountsKey = Pick<Accounts, 'segment' | 'measure' | 'valuation'>;

export type AccountsField = Exclude<keyof Accounts, keyof AccountsKey>;

const isAt = (key: AccountsKey) => (entry: Accounts) =>
  entry.segment === key.segment && entry.measure === key.measure && entry.valuation === key.valuation;

export function accountsOf({ accounts }: Uncertainty, key: AccountsKey): Accounts {
  return accounts.find(isAt(key)) ?? key;
}

/** An undefined amount clears the figure. */
export function setAccounts(
  settings: Uncertainty,
  key: AccountsKey,
  field: AccountsField,
  amount?: number,
): Uncertainty {
  const others = settings.accounts.filter((entry) => !isAt(key)(entry));
  return {
    ...settings,
    accounts: [...others, withoutUndefined({ ...accountsOf(settings, key), [field]: amount })],
  };
}

export function memberOf({ members }: Pick<Uncertainty, 'members'>, segment: string): Member {
  return members.find((member) => member.segment === segment) ?? { segment };
}

export function setMember(settings: Uncertainty, segment: string, changes: Partial<Member>): Uncertainty {
  const others = settings.members.filter((member) => member.segment !== segment);
  return {
    ...settings,
    members: [...others, withoutUndefined({ ...memberOf(settings, segment), ...changes })],
  };
}

function withoutUndefined<Entry extends object>(entry: Entry): Entry {
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as Entry;
}
