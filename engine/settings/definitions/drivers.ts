import { choiceSetting } from '../definition';

export const KYUUBI_RESULT_FORMAT = choiceSetting(
  'kyuubi.operation.result.format',
  ['thrift', 'arrow'],
  "The form of results for Kyuubi's JDBC driver: thrift or arrow.",
);
