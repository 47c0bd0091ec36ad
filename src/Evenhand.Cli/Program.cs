using Evenhand.Cli;

using var terminal = Terminal.OfProcess();
return (int)Application.Run(args, terminal);
