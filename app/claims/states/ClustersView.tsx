import type { RuleNode } from '../../../src/claims/trees/rules';
import {
  branchText,
  clusterBoxes,
  clusterTable,
  finalPositions,
  treeTable,
} from '../../../src/exhibits/claims/clusters';
import { groupColour } from '../../../src/exhibits/claims/common';
import { countOf } from '../../../src/phrases';
import { Message } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useAbout } from '../use-claims';
import type { Fitted } from './fitted';

export function ClustersView({ summary }: Fitted) {
  const about = useAbout(summary);
  const { tree, profiles, options } = summary;
  return (
    <>
      {tree && !tree.children && options.maxLeaves > 1 && (
        <Message tone="info">
          No split leaves {countOf(options.minClaims, 'closed claim')} on each side and tells those that ended
          large from the others, so there is one cluster.
        </Message>
      )}
      <ExhibitCard
        exhibit={treeTable(summary, about)}
        view={
          tree && (
            <div className="cluster-tree" role="region" aria-label="Branches, scrolls" tabIndex={0}>
              <ul>
                <Branch node={tree} names={profiles.map(({ name }) => name)} />
              </ul>
            </div>
          )
        }
      />
      <div className="wrapping">
        <ExhibitCard exhibit={clusterTable(summary, about)} />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={clusterBoxes(summary, 'ultimate', about)} height={220} />
        <ExhibitCard exhibit={finalPositions(summary, about)} height={220} />
        <ExhibitCard exhibit={clusterBoxes(summary, 'reportingDelay', about)} height={220} />
        <ExhibitCard exhibit={clusterBoxes(summary, 'crossingDelay', about)} height={220} />
      </div>
    </>
  );
}

function Branch({ node, names }: { node: RuleNode; names: string[] }) {
  const { leaf, weight, mean, children } = node;
  return (
    <li>
      <div
        className={leaf === undefined ? 'branch' : 'branch leaf'}
        style={leaf === undefined ? undefined : { borderLeftColor: groupColour(leaf) }}
      >
        <span>
          {leaf !== undefined && <strong>{names[leaf]}: </strong>}
          {branchText(node)}
        </span>
        <span className="muted">
          {countOf(weight, 'closed claim')}, {Math.round(100 * mean)}% ended large
        </span>
      </div>
      {children && (
        <ul>
          <Branch node={children[0]} names={names} />
          <Branch node={children[1]} names={names} />
        </ul>
      )}
    </li>
  );
}
