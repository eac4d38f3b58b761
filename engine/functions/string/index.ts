import type { FunctionDefinition } from '../framework/definition';
import * as base64 from './base64';
import * as characters from './characters';
import * as coding from './coding';
import * as delimited from './delimited';
import * as formatNumber from './format-number';
import * as formatString from './format-string';
import * as joining from './joining';
import * as lengths from './lengths';
import * as letterCase from './letter-case';
import * as luhn from './luhn';
import * as masking from './masking';
import * as numberPictures from './number-pictures';
import * as padding from './padding';
import * as randomText from './random-text';
import * as replacing from './replacing';
import * as searching from './searching';
import * as sentences from './sentences';
import * as similarity from './similarity';
import * as slicing from './slicing';
import * as toBinary from './to-binary';
import * as trimming from './trimming';
import * as utf8 from './utf8';

export const STRING_FUNCTIONS: readonly FunctionDefinition[] = Object.values({
  ...base64,
  ...characters,
  ...coding,
  ...delimited,
  ...formatNumber,
  ...formatString,
  ...joining,
  ...lengths,
  ...letterCase,
  ...luhn,
  ...masking,
  ...numberPictures,
  ...padding,
  ...randomText,
  ...replacing,
  ...searching,
  ...sentences,
  ...similarity,
  ...slicing,
  ...toBinary,
  ...trimming,
  ...utf8,
});
