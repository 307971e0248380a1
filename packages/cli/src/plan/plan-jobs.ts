import { dirname, resolve, sep } from 'node:path'
import type { Warn, Warning } from '@markset/core/diagnostics/warning'
import { mergeSettings } from '@markset/core/settings/merge-settings'
import type { Settings } from '@markset/core/settings/settings'
import { failureOf, usageError, type Failure } from '../failure.ts'
import { mdToPdfFlags } from '../md-to-pdf-flags.ts'
import { shownPath } from '../paths.ts'
import type { Flags, Shard } from '../program.ts'
import { findConfig, readConfig } from '../settings/config-file.ts'
import { readFlagSettings } from '../settings/flag-settings.ts'
import type { Translated } from '../settings/md-to-pdf-options.ts'
import type { SettingsSource } from '../settings/named-files.ts'
import { distinctInputs, findInputs, treeOf } from './find-inputs.ts'
import { nameOf, type Input, type Job } from './job.ts'
import { claimPaths, destinationOf, formatAsked, outputFor } from './output-paths.ts'
import { projectAmong } from './project-book.ts'

export interface Plan {
  readonly jobs: readonly Job[]
  /** Every path that a job reads or writes, by its identity. */
  readonly claims: ReadonlyMap<string, string>
  readonly warnings: readonly Warning[]
  /** Of documents whose configuration cannot be read. The others go ahead. */
  readonly failures: readonly Failure[]
}

/** A document before it has settings. `lead` gives it its name and its configuration file. */
interface Draft {
  readonly lead: Input
  readonly inputs: readonly Input[]
  readonly settings: readonly Settings[]
}

const NO_CONFIG: SettingsSource = { settings: {}, fonts: [], themes: {} }

/** By a hash of the name, so that adding a file moves no other, and every machine agrees. */
async function shardFilter({ number, count }: Shard): Promise<(name: string) => boolean> {
  const { createHash } = await import('node:crypto')
  return (name) => {
    const portable = name.split(sep).join('/').normalize('NFC')
    return createHash('sha256').update(portable).digest().readUInt32BE() % count === number - 1
  }
}

function configReader(
  flags: Flags,
  root: string | undefined,
  warn: Warn,
): (path: string) => Promise<SettingsSource> {
  const read = new Map<string, Promise<SettingsSource>>()
  return (path) => {
    const config = read.get(path) ?? readConfig(path, { named: flags.config !== undefined, root, warn })
    read.set(path, config)
    return config
  }
}

async function translated(flags: Flags, warn: Warn): Promise<Translated> {
  if (mdToPdfFlags().every((option) => flags[option.attributeName()] === undefined)) return { flags }
  return (await import('../settings/md-to-pdf-options.ts')).translateFlags(flags, warn)
}

/** Works out what to render and where it goes. It writes nothing, so a clash is found in time. */
export async function planJobs(args: readonly string[], typed: Flags): Promise<Plan> {
  const warnings: Warning[] = []
  const warn: Warn = (warning) => warnings.push(warning)
  const { flags, ...foreign } = await translated(typed, warn)
  const given = await readFlagSettings(flags, warn)
  const root = given.settings.baseDir
  const destination = destinationOf(flags)
  const asked = formatAsked(destination, given.settings.format)
  const oneDocument = destination.file !== undefined
  if (flags.shard && oneDocument)
    throw usageError('--shard splits a batch, but -o makes one document', 'use --out-dir')

  const project = await projectAmong(args, flags, { settings: given.settings, oneDocument, warn })
  const found = project ? [project.found] : await findInputs(args, flags, root)
  const inputs = distinctInputs(found)
  const drafts: Draft[] = project
    ? [{ lead: project.lead, inputs, settings: project.settings }]
    : (oneDocument ? inputs.slice(0, 1) : inputs).map((lead) => ({
        lead,
        inputs: oneDocument ? inputs : [lead],
        settings: [],
      }))

  const inTree = treeOf(found)
  const inShard = flags.shard && (await shardFilter(flags.shard))
  const configAt = configReader(flags, root, warn)
  const failures = new Map<unknown, Failure>()
  const all: Job[] = []
  const jobs: Job[] = []
  for (const { lead, inputs, settings } of drafts) {
    const name = lead.kind === 'file' ? inTree(lead.path) : nameOf(lead)
    const wanted = !inShard || inShard(name)
    const configFile = flags.config ?? findConfig(resolve(lead.kind === 'file' ? dirname(lead.path) : ''))
    let config = NO_CONFIG
    try {
      if (configFile !== undefined) config = await configAt(configFile)
    } catch (error) {
      if (wanted) failures.set(error, failureOf(error))
      continue
    }
    const format = asked ?? config.settings.format ?? 'pdf'
    const themes = { ...config.themes, ...given.themes }
    const byName = [...given.fonts, ...config.fonts].map(
      (font) => [`${font.family} ${font.weight} ${font.style} ${font.path}`, font] as const,
    )
    const fonts = [...new Map(byName).values()]
    const ignored = given.settings.ignoreFrontMatter ?? config.settings.ignoreFrontMatter
    const job: Job = {
      inputs,
      book: project?.book,
      encoding: flags.encoding,
      workingDir: lead.kind === 'file' ? undefined : foreign.folder,
      format,
      output: destination.file ?? outputFor(lead, format, destination, name),
      config: {
        settings: foreign.config ? mergeSettings([config.settings, foreign.config]) : config.settings,
        file: configFile && shownPath(resolve(configFile)),
        themes,
      },
      options: mergeSettings([
        ...(ignored ? [] : settings),
        foreign.options ?? {},
        given.settings,
        { format },
      ]),
      fonts,
      settingsFiles: [
        configFile ?? [],
        flags.configFile ?? [],
        project?.book.summary ?? [],
        Object.keys(themes),
        fonts.map(({ path }) => path),
      ].flat(),
    }
    all.push(job)
    if (wanted) jobs.push(job)
  }
  // Every shard's outputs are claimed, since they will end up in one folder.
  return { jobs, claims: claimPaths(all), warnings, failures: [...failures.values()] }
}
