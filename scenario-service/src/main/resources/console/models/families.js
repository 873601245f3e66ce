/** What each family of models is called, and the kinds of run that it has. */

/** @type {Record<string, { label: string, kinds: string[] }>} */
const FAMILIES = {
  structural: {
    label: 'Structural',
    kinds: ['forecast', 'irf', 'estimation', 'backtest', 'filter', 'moments', 'sweep', 'effectiveness'],
  },
  simultaneous: {
    label: 'Simultaneous',
    kinds: ['forecast', 'irf', 'estimation', 'backtest', 'filter', 'moments', 'sweep'],
  },
  bvar: {
    label: 'BVAR',
    kinds: ['forecast', 'irf', 'estimation', 'backtest', 'moments', 'grid-search', 'lag-order', 'cross-correlation'],
  },
  combination: { label: 'Combination', kinds: ['forecast', 'backtest'] },
};

/**
 * A family that is not known here is offered the usual kinds; the service refuses any that it lacks.
 * @param {{ family: string }} model
 */
export const familyOf = ({ family }) => FAMILIES[family] ?? { ...FAMILIES.structural, label: family };
