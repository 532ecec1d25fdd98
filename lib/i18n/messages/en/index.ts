import account from './account.json';
import admin from './admin.json';
import advice from './advice.json';
import advicePage from './advicePage.json';
import auth from './auth.json';
import bills from './bills.json';
import common from './common.json';
import compare from './compare.json';
import decisions from './decisions.json';
import editor from './editor.json';
import explain from './explain.json';
import extraction from './extraction.json';
import input from './input.json';
import network from './network.json';
import operator from './operator.json';
import pricing from './pricing.json';
import readings from './readings.json';
import server from './server.json';
import support from './support.json';
import tariff from './tariff.json';
import upload from './upload.json';

export const en = {
  account,
  admin,
  advice,
  advicePage,
  auth,
  bills,
  common,
  compare,
  decisions,
  editor,
  explain,
  extraction,
  input,
  network,
  operator,
  pricing,
  readings,
  server,
  support,
  tariff,
  upload,
};
