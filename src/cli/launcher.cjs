#!/usr/bin/env node
// The compile cache applies only to files that load after it is enabled, so the command is a second file.
require('node:module').enableCompileCache?.();
require('./command.cjs');
