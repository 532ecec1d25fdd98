import { expect, it } from 'vitest';
import { loadPrices } from './load-prices';

it('loads the decisions that earlier periods were billed under', async () => {
  const earlier = [{ decision: '0276/2016/E', changes: [{ from: '2017-06-01', decision: '0375/2017/E' }] }];
  const { others } = await loadPrices({ decision: '0107/2018/E', earlier });
  expect(others.map(({ number }) => number)).toEqual(['0107/2018/E', '0276/2016/E', '0375/2017/E']);
});
