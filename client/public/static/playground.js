const { document, GraphiQL, localStorage, React, ReactDOM } = globalThis;

const defaultQuery = `# Signed in to the app in this browser?
# Then queries run as you. If not, run the
# login mutation, and put under Headers:
# {"authorization": "Bearer TOKEN"}

query {
  me {
    name
  }
  projects {
    nodes {
      name
      tasks(first: 5) {
        nodes {
          title
          status
        }
      }
    }
  }
}
`;

const token = localStorage.getItem('taskflow.token');
const fetcher = GraphiQL.createFetcher({
  url: new URL('graphql', document.baseURI).href,
  headers: token ? { authorization: `Bearer ${token}` } : {},
  enableIncrementalDelivery: false,
});

ReactDOM.createRoot(document.getElementById('playground')).render(
  React.createElement(GraphiQL, { fetcher, defaultQuery }),
);
