namespace Evenhand.Benchmarks;

/// <summary>The benchmark cannot run as asked. The message is for the user.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
