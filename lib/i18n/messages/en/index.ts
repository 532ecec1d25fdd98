import account from './account.json';
import admin from './admin.json';
import advice from './advice.json';
import advicePage from './advice.page.json';
import auth from './auth.json';
import billing from './billing.json';
import billingInvoice from './billing.invoice.json';
import common from './common.json';
import compare from './compare.json';
import compareTable from './compare.table.json';
import decisions from './decisions.json';
import decisionsEditor from './decisions.editor.json';
import explain from './explain.json';
import extraction from './extraction.json';
import input from './input.json';
import operator from './operator.json';
import ownPrices from './own-prices.json';
import points from './points.json';
import pointsMeters from './points.meters.json';
import pricing from './pricing.json';
import readings from './readings.json';
import readingsUpload from './readings.upload.json';
import server from './server.json';
import support from './support.json';
import tariff from './tariff.json';

export const en = {
  account,
  admin,
  advice: { ...advice, page: advicePage },
  auth,
  billing: { ...billing, invoice: billingInvoice },
  common,
  compare: { ...compare, table: compareTable },
  decisions: { ...decisions, editor: decisionsEditor },
  explain,
  extraction,
  input,
  operator,
  ownPrices,
  points: { ...points, meters: pointsMeters },
  pricing,
  readings: { ...readings, upload: readingsUpload },
  server,
  support,
  tariff,
};
