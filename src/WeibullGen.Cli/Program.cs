using WeibullGen.Cli;

WarmUp.Start(args);
return Tool.Run(args, Terminal.OfProcess());
