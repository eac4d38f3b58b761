import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { XPATH_NODES } from '../../../engine/limits/documents';
import { DATA_DEPTH } from '../../../engine/limits/sources';
import { failure, Files } from '../sources/fixture';

describe('JSON and XML functions', () => {
  const files = new Files();
  const nestedXml = (depth: number): string => `repeat('<a>', ${depth}) || repeat('</a>', ${depth})`;
  const wideXml = (count: number): string => `'<r>' || repeat('<a/>', ${count}) || '</r>'`;

  it('read XML up to the limit on nesting', async () => {
    const query = (depth: number): string => `SELECT xpath_int(${nestedXml(depth)}, 'count(//a)')`;
    expect(await files.rows(query(DATA_DEPTH.maximum))).to.eql([`${DATA_DEPTH.maximum}`]);
    for (const depth of [DATA_DEPTH.maximum + 1, 100_000]) {
      expect(await failure(files.rows(query(depth)))).to.include('LIMIT_EXCEEDED.DATA_DEPTH');
    }
  });

  it('search documents up to the limit on nodes', async () => {
    const query = (nodes: number): string => `SELECT xpath_boolean(${wideXml(nodes - 1)}, 'r')`;
    expect(await files.rows(query(XPATH_NODES.maximum))).to.eql(['true']);
    expect(await failure(files.rows(query(XPATH_NODES.maximum + 1)))).to.include('LIMIT_EXCEEDED.XPATH_NODES');
  });

  it('stop an XPath expression that visits too many nodes', async () => {
    const query = (count: number): string => `SELECT xpath_int(${wideXml(count)}, 'count(//a[//a[//b]])')`;
    expect(await files.rows(query(20))).to.eql(['0']);
    expect(await failure(files.rows(query(500)))).to.include('LIMIT_EXCEEDED.XPATH_STEPS');
  });

  it('expand no external entity', async () => {
    const url = pathToFileURL(files.write('entity.txt', 'hidden'));
    const xml = `'<!DOCTYPE r [<!ENTITY e SYSTEM "${url.href}">]><r><a>&e;</a></r>'`;
    expect(await files.rows(`SELECT from_xml(${xml}, 'a STRING').a`)).to.eql(['NULL']);
    expect(await failure(files.rows(`SELECT xpath_string(${xml}, 'r')`))).to.include('not well-formed XML');
  });

  it('read a wide schema, and one too wide for DuckDB', async () => {
    for (const width of [150, 2000]) {
      const schema = Array.from({ length: width }, (_, index) => `field${index} INT`).join(', ');
      const query = `SELECT from_json('{"field7":' || id || '}', '${schema}').field7 FROM range(2)`;
      expect(await files.rows(query)).to.have.members(['0', '1']);
    }
  });
});
