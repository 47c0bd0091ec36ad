// Searches and a browser each want every core, and the load test weighs the whole process.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]
