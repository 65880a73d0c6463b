site_name: sr1solver
site_description: A solver for smooth nonlinear optimization models, in pure Python
strict: true
use_directory_urls: false  # so that the built pages work without a server too

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.sections, navigation.footer]

hooks:
  - .ci/site_hooks.py

watch: [README.md, CONTRIBUTING.md, sr1solver]

validation:
  anchors: warn
  absolute_links: warn
  unrecognized_links: warn

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_section_style: list
            docstring_options:
              warn_missing_types: false
              returns_named_value: false
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_root_heading: true
            show_source: false
