using System.Runtime.CompilerServices;

// The command line lays out its own messages with the same pieces, which need not be public for that.
[assembly: InternalsVisibleTo("Evenhand.Cli")]
