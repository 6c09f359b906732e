using WeibullGen.Cli;

return Tool.Run(args, Terminal.OfProcess());
