using Evenhand.Cli;

WarmUp.StartFor(args);
using var terminal = Terminal.OfProcess();
return (int)Application.Run(args, terminal);
