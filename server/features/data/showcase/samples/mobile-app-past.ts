import type { WorkArea } from '../finished-work.ts';

export const mobileAppPast: WorkArea[] = [
  {
    label: 'Design',
    people: ['priya'],
    titles: `
      Interview eight hikers about planning a trip
      Sketch the new navigation
      Choose a map palette that works in sunlight
      Draw icons for huts, springs and viewpoints
      Prototype the route planner
      Test the planner with five people
      Design the elevation profile
      Dark theme for the map
      Empty states for saved routes
      Larger controls for gloved hands
      Design the trip summary
      Write the wording of the permission prompts
      Design the download manager`,
  },
  {
    label: 'Mobile',
    people: ['jonas', 'tomas', 'test'],
    titles: `
      Set up nightly builds
      Move to the new map renderer
      Build the tab bar
      Sign in by email link
      Search for peaks and places
      Show the compass heading
      Draw a route by tapping the map
      Snap routes to marked trails
      Undo and redo in the planner
      Import GPX files
      Export GPX files
      Elevation profile with scrubbing
      Estimate walking time from slope
      Record a track in the background
      Pause recording when standing still
      Attach photos to waypoints
      Switch between metric and imperial units
      Sort saved routes by distance from here
      Show sunrise and sunset for the trip
      Warn when leaving the planned route
      Share a route as a link
      Lock screen widget for the current hike
      Trip summary with splits
      Translate the app into German and French`,
  },
  {
    label: 'Backend',
    people: ['amara', 'maya', 'amara', 'test'],
    titles: `
      Set up the staging environment
      Import trail data every week
      Serve vector tiles from the edge
      Routing service for footpaths
      Elevation lookups in batches
      Store routes per account
      Rate limits for the public API
      Resize photos on upload
      Delete an account with all its data
      Alert when routing gets slow
      Forecasts for a point and an altitude
      Rehearse restoring from backup
      Short links for shared routes
      Publish trail closures from the park service
      Halve the size of contour tiles
      Move push messages to a queue`,
  },
  {
    label: 'Bug',
    people: ['tomas', 'jonas', 'amara', 'test'],
    titles: `
      Map goes blank after rotating the phone
      Search ignores accents in place names
      Crash on GPX files with no timestamps
      Ascent is counted twice on round trips
      Keyboard covers the route name field
      Ferry lines are treated as footpaths
      Photos appear sideways in the summary
      Recording stops in battery saver mode
      Distance jumps after a tunnel
      Sign-in link opens in the browser
      Sunset is an hour off after the clocks change
      Long route names overflow the widget
      Screen reader skips the zoom buttons`,
  },
];
